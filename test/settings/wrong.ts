import 'demo-ui/element'

document.createElement('ui-button').tone = 'loud' // wrong
document.createElement('ui-checkbox').checked = 'yes' // wrong
document.createElement('ui-toaster').show(1) // wrong

import 'my-ui/element'

document.createElement('my-ui-panel').open(1) // wrong
document.createElement('my-ui-steps-item').step = '1' // wrong
document.createElement('my-ui-input').disabled = 'yes' // wrong
document.createElement('my-ui-check').setCustomValidity(1) // wrong

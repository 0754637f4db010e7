import 'example-ui/element/Counter'
import 'example-ui/element/StarRating'

const rating = document.createElement('example-ui-star-rating')
document.createElement('example-ui-counter').step = '2' // wrong
rating.maximum = 3 // wrong
rating.addEventListener('value-change', ({ detail }) => detail.trim()) // wrong

import { createState } from 'vdtree'
import { StarRating } from '../components'

// Made once, outside any framework.
const review = createState({ title: 'Written once', stars: 4 })

export const Review = () => (
  <div class="stack">
    <input aria-label="Title" value={review.bind((r) => r.title)} />
    <StarRating value={review.bind((r) => r.stars)} />
  </div>
)

/** @jsxImportSource vdtree */
import { withState, type Binding } from 'vdtree'

export interface StarRatingProps {
  /** A binding to follow and write, or the rating to start with. */
  value?: Binding<number> | number
  max?: number
}

export const StarRating = withState(
  (props: StarRatingProps) => props.value ?? 0,
  (rating, { max = 5 }) => (
    <div class="stars" role="group" aria-label="Rating">
      {Array.from({ length: max }, (_, index) => (
        <button
          class={{ lit: index < rating.get() }}
          aria-label={`${index + 1} of ${max}`}
          aria-pressed={index + 1 === rating.get()}
          onclick={() => rating.set(index + 1)}
        >
          ★
        </button>
      ))}
    </div>
  ),
)

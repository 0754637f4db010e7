import { forwardRef } from 'react'

export default forwardRef((props, ref) => <a {...props} ref={ref} />)

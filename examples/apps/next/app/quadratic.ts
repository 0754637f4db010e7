'use client'
import { toReactComponent } from 'vdtree-react'
import { Quadratic } from '../../../components'

export default toReactComponent(Quadratic)

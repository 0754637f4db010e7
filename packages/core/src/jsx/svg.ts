import type { Booleanish, CommonProps, Numeric } from './attributes'

/** Attributes that are dashed in SVG. JSX does not check a dashed name, so only the alias is listed. */
type Dashed =
  | `${'alignment' | 'dominant'}Baseline`
  | 'baselineShift'
  | `clip${'Path' | 'Rule'}`
  | `colorInterpolation${'' | 'Filters'}`
  | `fill${'Opacity' | 'Rule'}`
  | `${'flood' | 'stop'}${'Color' | 'Opacity'}`
  | `font${'Family' | 'Size' | 'SizeAdjust' | 'Stretch' | 'Style' | 'Variant' | 'Weight'}`
  | `${'image' | 'shape' | 'text'}Rendering`
  | `${'letter' | 'word'}Spacing`
  | 'lightingColor'
  | `marker${'End' | 'Mid' | 'Start'}`
  | 'maskType'
  | 'paintOrder'
  | 'pointerEvents'
  | `stroke${'Dasharray' | 'Dashoffset' | 'Linecap' | 'Linejoin' | 'Miterlimit' | 'Opacity' | 'Width'}`
  | `text${'Anchor' | 'Decoration'}`
  | 'transformOrigin'
  | 'unicodeBidi'
  | 'vectorEffect'
  | 'writingMode'
  | `xlink${'Href' | 'Title'}`
  | `xml${'Lang' | 'Space' | 'nsXlink'}`

type Geometry =
  | `${'' | 'c' | 'd' | 'f' | 'r'}${'x' | 'y'}`
  | `${'x' | 'y'}${1 | 2}`
  | `ref${'X' | 'Y'}`
  | 'd'
  | 'fr'
  | 'height'
  | 'pathLength'
  | 'points'
  | 'preserveAspectRatio'
  | 'r'
  | 'rotate'
  | 'transform'
  | 'viewBox'
  | 'width'
  | 'z'

type Paint =
  | `${'clipPath' | 'filter' | 'gradient' | 'marker' | 'mask' | 'maskContent' | 'pattern' | 'patternContent' | 'primitive'}Units`
  | `${'gradient' | 'pattern'}Transform`
  | `marker${'Height' | 'Width'}`
  | 'color'
  | 'cursor'
  | 'direction'
  | 'display'
  | 'fill'
  | 'filter'
  | 'lengthAdjust'
  | 'mask'
  | 'method'
  | 'offset'
  | 'opacity'
  | 'orient'
  | 'overflow'
  | 'side'
  | 'spacing'
  | 'spreadMethod'
  | 'startOffset'
  | 'stroke'
  | 'textLength'
  | 'visibility'

type Filter =
  | `${'x' | 'y'}ChannelSelector`
  | `k${1 | 2 | 3 | 4}`
  | `pointsAt${'X' | 'Y' | 'Z'}`
  | `specular${'Constant' | 'Exponent'}`
  | `target${'X' | 'Y'}`
  | 'amplitude'
  | 'azimuth'
  | 'baseFrequency'
  | 'bias'
  | 'diffuseConstant'
  | 'divisor'
  | 'edgeMode'
  | 'elevation'
  | 'exponent'
  | 'in'
  | 'in2'
  | 'intercept'
  | 'kernelMatrix'
  | 'kernelUnitLength'
  | 'limitingConeAngle'
  | 'mode'
  | 'numOctaves'
  | 'operator'
  | 'order'
  | 'radius'
  | 'result'
  | 'scale'
  | 'seed'
  | 'slope'
  | 'stdDeviation'
  | 'stitchTiles'
  | 'surfaceScale'
  | 'tableValues'

type Animation =
  | `key${'Points' | 'Splines' | 'Times'}`
  | `repeat${'Count' | 'Dur'}`
  | 'accumulate'
  | 'additive'
  | 'attributeName'
  | 'begin'
  | 'by'
  | 'calcMode'
  | 'dur'
  | 'end'
  | 'from'
  | 'max'
  | 'min'
  | 'path'
  | 'restart'
  | 'to'
  | 'values'

type Other =
  | 'crossorigin'
  | 'crossOrigin'
  | 'href'
  | 'requiredExtensions'
  | 'systemLanguage'
  | 'type'
  | 'version'
  | 'xlink:href'
  | 'xmlns'
  | 'xmlns:xlink'
  | 'xml:lang'
  | 'xml:space'

type Texts<Name extends string> = { [N in Name]?: Numeric | null }
type Flags<Name extends string> = { [N in Name]?: Booleanish | null }

/** The props that every SVG element `E` takes. */
export type SvgProps<E> = CommonProps<E> &
  Texts<Dashed | Geometry | Paint | Filter | Animation | Other> &
  Flags<'focusable' | 'preserveAlpha'>

/** What an `<a>` takes besides HTML's props, since it may be SVG's. */
export type SvgLinkProps = Texts<
  Dashed | Paint | 'transform' | 'xlink:href' | 'requiredExtensions' | 'systemLanguage' | 'xmlns'
>

type MathProps = CommonProps<MathMLElement> &
  Texts<
    | 'columnspan'
    | 'depth'
    | 'dir'
    | 'encoding'
    | 'form'
    | 'height'
    | 'linethickness'
    | 'lspace'
    | 'mathvariant'
    | 'rowspan'
    | 'rspace'
    | 'scriptlevel'
    | `m${'ax' | 'in'}size`
    | `math${'background' | 'color' | 'size'}`
    | 'actiontype'
    | 'alttext'
    | 'selection'
    | 'voffset'
    | 'width'
    | 'xmlns'
  > &
  Flags<'displaystyle' | 'stretchy' | 'largeop' | 'movablelimits' | 'symmetric'> & {
    [N in 'accent' | 'accentunder' | 'fence' | 'separator']?: Numeric | boolean | null
  } & { display?: 'block' | 'inline' | null }

/** Names that HTML has too, such as `a` and `title`, get HTML's types. */
export type ForeignElements = {
  [Tag in Exclude<keyof SVGElementTagNameMap, keyof HTMLElementTagNameMap>]: SvgProps<
    SVGElementTagNameMap[Tag]
  >
} & { [Tag in Exclude<keyof MathMLElementTagNameMap, keyof HTMLElementTagNameMap>]: MathProps }

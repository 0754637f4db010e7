export const Star = ({ size = 1 }: { size?: number }) => <svg width={size} />

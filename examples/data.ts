// Sample data for the apps and the gallery.

export const visits = [32, 48, 41, 67, 58, 23, 17].map((value, day) => ({
  label: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'][day]!,
  value,
}))

export const planets = {
  caption: 'Planets',
  columns: ['Name', 'Radius'],
  rows: [
    { id: 1, Name: 'Mercury', Radius: 2440 },
    { id: 2, Name: 'Venus', Radius: 6052 },
    { id: 3, Name: 'Earth', Radius: 6371 },
    { id: 4, Name: 'Mars', Radius: 3390 },
  ],
}

const FRUIT = ['Apple', 'Apricot', 'Banana', 'Blueberry', 'Cherry', 'Grape']

/** Stands in for a request to a server. */
export async function searchFruit(text: string): Promise<string[]> {
  await new Promise((resolve) => setTimeout(resolve, 80))
  return FRUIT.filter((name) => name.toLowerCase().includes(text.toLowerCase()))
}

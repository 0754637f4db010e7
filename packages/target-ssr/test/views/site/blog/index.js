export default async ({ user }) => `Posts of ${await user}`

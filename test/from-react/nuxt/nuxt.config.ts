export default defineNuxtConfig({
  compatibilityDate: '2025-07-15',
  telemetry: false,
  css: ['kit/style.css'],
  app: {
    head: { title: 'Kit', htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: 'data:,' }] },
  },
})

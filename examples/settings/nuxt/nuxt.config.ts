export default defineNuxtConfig({
  compatibilityDate: '2025-07-15',
  telemetry: false,
  css: ['demo-ui/style.css'],
  app: {
    head: { title: 'Settings', htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: 'data:,' }] },
  },
})

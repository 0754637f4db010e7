<script>
  import '../../../../components/components.css'
  import App from '../../../svelte/App.svelte'
</script>

<App />

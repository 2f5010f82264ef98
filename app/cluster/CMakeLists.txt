meshdeck_module(cluster LINKS net store)

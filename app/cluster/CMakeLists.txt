meshdeck_module(cluster LINKS base net store fleet settings)

meshdeck_module(tunnel LINKS base coap schc traffic api_messages csmp absl::flat_hash_map)

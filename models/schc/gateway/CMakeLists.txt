meshdeck_module(schc_gateway LINKS base coap schc traffic api_messages csmp absl::flat_hash_map)

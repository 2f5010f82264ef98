meshdeck_module(schc LINKS base coap absl::inlined_vector)

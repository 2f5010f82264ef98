meshdeck_module(directory LINKS base coap exchange api_messages absl::btree absl::inlined_vector)

meshdeck_module(directory LINKS base coap exchange api_messages pm settings absl::btree absl::inlined_vector)

meshdeck_module(fleet LINKS base geo coap csmp settings absl::flat_hash_map absl::flat_hash_set absl::inlined_vector absl::node_hash_map)

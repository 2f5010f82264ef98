meshdeck_module(base LINKS Qt6::Core protobuf::libprotobuf)

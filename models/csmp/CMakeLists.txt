meshdeck_protos(csmp_messages)
meshdeck_module(csmp LINKS base csmp_messages PRIVATE_LINKS OpenSSL::Crypto)

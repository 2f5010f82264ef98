meshdeck_module(remote LINKS net api store PRIVATE_LINKS csmp OpenSSL::Crypto)

meshdeck_module(remote LINKS base net api store PRIVATE_LINKS csmp OpenSSL::Crypto)

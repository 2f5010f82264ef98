meshdeck_module(cluster LINKS base net store fleet oscore settings PRIVATE_LINKS OpenSSL::Crypto)

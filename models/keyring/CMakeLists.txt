meshdeck_module(keyring LINKS base oscore api_messages PRIVATE_LINKS OpenSSL::Crypto)

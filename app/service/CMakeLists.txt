meshdeck_module(service LINKS net api fleet firmware store)

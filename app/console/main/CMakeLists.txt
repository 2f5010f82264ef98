meshdeck_module(meshdeck PROGRAM FLAVOUR widgets LINKS allocator console translations)

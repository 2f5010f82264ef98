meshdeck_module(meshdeck PROGRAM FLAVOUR widgets LINKS console translations)

meshdeck_module(meshdeck-cli PROGRAM LINKS allocator service simulator csmp firmware inventory traffic views translations)

meshdeck_module(meshdeck-cli PROGRAM LINKS allocator service simulator csmp translations)

meshdeck_module(meshdeck-cli PROGRAM LINKS service simulator csmp translations)

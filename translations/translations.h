#pragma once

namespace meshdeck {

/// Qt 6 wants a UTF-8 locale, and complains on every run where none is set. Call it before the application exists.
void preferUtf8();

/// Call it once the application object exists.
void installTranslations();

} // namespace meshdeck

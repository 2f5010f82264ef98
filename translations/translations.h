#pragma once

#include <QString>
#include <array>

namespace meshdeck {

struct Language {
    const char* code;
    const char* name; ///< In the language itself.
};

inline constexpr std::array<Language, 4> languages{
    {{"en", "English"}, {"de", "Deutsch"}, {"fr", "Français"}, {"ja", "日本語"}}};

/// Qt 6 wants a UTF-8 locale, and complains on every run where none is set. Call it before the application exists.
void preferUtf8();

/// A code of `languages`, or empty to follow the locale. It holds for all of this user's programs.
[[nodiscard]] QString savedLanguage();
void saveLanguage(const QString& code);

/// Call it once the application object exists.
void installTranslations();

} // namespace meshdeck

#include "translations/translations.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace meshdeck {
namespace {

QSettings usersSettings()
{
    return QSettings("meshdeck", "meshdeck");
}

QString chosenLanguage()
{
    for (const QString& wanted : QStringList{savedLanguage()} + QLocale::system().uiLanguages()) {
        for (const Language& language : languages) {
            if (wanted.section('-', 0, 0) == language.code)
                return language.code;
        }
    }
    return "en";
}

} // namespace

void preferUtf8()
{
    if (std::ranges::all_of(std::array{"LC_ALL", "LC_CTYPE", "LANG"}, qEnvironmentVariableIsEmpty))
        qputenv("LC_CTYPE", "C.UTF-8");
}

QString savedLanguage()
{
    return usersSettings().value("language").toString();
}

void saveLanguage(const QString& code)
{
    usersSettings().setValue("language", code);
}

void installTranslations()
{
    const QString code = chosenLanguage();
    const bool needsOwnDates = code != "en" && !QLocale::system().name().startsWith(code);
    QLocale::setDefault(needsOwnDates ? QLocale(code) : QLocale::system());
    for (const QString& path : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code + ".qm",
                                ":/translations/meshdeck_" + code + ".qm"}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(path))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace meshdeck

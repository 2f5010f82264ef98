#include "translations/translations.h"

#include <QCoreApplication>
#include <QTranslator>

namespace meshdeck {

void preferUtf8()
{
    if (std::ranges::all_of(std::array{"LC_ALL", "LC_CTYPE", "LANG"}, qEnvironmentVariableIsEmpty))
        qputenv("LC_CTYPE", "C.UTF-8");
}

void installTranslations()
{
    auto* english = new QTranslator(QCoreApplication::instance());
    if (english->load(":/translations/meshdeck_en.qm"))
        QCoreApplication::installTranslator(english);
}

} // namespace meshdeck

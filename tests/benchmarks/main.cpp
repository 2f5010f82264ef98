#include "tests/benchmarks/benchmarks.h"
#include "tests/support/runner.h"
#include "translations/translations.h"

#include <QApplication>

#include <iostream>

void meshdeck::bench::report(const QString& name, const QString& figure, const QString& remark)
{
    std::cout << ("  " + name.leftJustified(52) + figure.rightJustified(14) + "  " + remark).toStdString() << '\n'
              << std::flush;
}

int main(int argc, char** argv)
{
    using namespace meshdeck;
    const QTemporaryDir home;
    test::isolate(home);
    const QApplication application(argc, argv);
    installTranslations();
    const QMap<QString, Result<> (*)()> all{{"analyze", bench::captureAnalysis},
                                            {"api", bench::apiLoad},
                                            {"chart", bench::liveChart},
                                            {"compress", bench::compressing},
                                            {"learn", bench::learning},
                                            {"directory", bench::directoryLookups},
                                            {"health", bench::healthGate},
                                            {"history", bench::yearOfHistory},
                                            {"history-postgresql", bench::yearOfHistoryOnPostgres},
                                            {"http", bench::httpPaging},
                                            {"scale-past", bench::scaleWithPast},
                                            {"import", bench::inventoryImport},
                                            {"map", bench::mapView},
                                            {"dashboard", bench::dashboardPanels},
                                            {"mesh", bench::meshView},
                                            {"radio", bench::sharedRadio},
                                            {"rollout", bench::rollout},
                                            {"scale-postgresql", bench::scaleOnPostgres},
                                            {"scale-10k", [] { return bench::scale(10'000); }},
                                            {"scale-100k", [] { return bench::scale(100'000); }},
                                            {"scale-1m", [] { return bench::scale(1'000'000); }},
                                            {"scale-10m", [] { return bench::scale(10'000'000); }}};
    for (const QString& name : argc > 1 ? QApplication::arguments().mid(1) : all.keys()) {
        std::cout << name.toStdString() << '\n';
        const Result<> result = all.contains(name) ? all[name]() : fail("The benchmarks are: " + all.keys().join(", "));
        if (!result) {
            std::cerr << result.error().message.toStdString() << '\n';
            return 1;
        }
    }
    return 0;
}

#include "app/service/default_settings.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class SettingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsBackWhatItShows()
    {
        const settings::Values given{{"report_interval", "90"},
                                     {"heartbeat_interval", "120s"},
                                     {"report_tlvs", "22 uptime, 999,e5771.3"},
                                     {"device_port", "source"}};
        const settings::Values shown = service::defaultSettings().with(given).value().values();
        QCOMPARE(shown["report_interval"], "90s");
        QCOMPARE(shown["heartbeat_interval"], "2m");
        QCOMPARE(shown["report_tlvs"], "Uptime, 999, e5771.3");
        QCOMPARE(service::defaultSettings().with(shown).value().values(), shown);
    }

    void declaresEachSettingOnceAndTakesItsOwnDefault()
    {
        const settings::Settings& all = service::defaultSettings();
        QCOMPARE(all.values().size(), std::ssize(all.declarations()));
        QCOMPARE(all.with(all.values()).value().values(), all.values());
    }

    void namesTheSettingThatIsWrong()
    {
        const settings::Values wrong{
            {"listen", "::1"},          {"admit", "some"},
            {"device_port", "0"},       {"report_interval", "off"},
            {"answer_timeout", "1.5s"}, {"report_tlvs", "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16"},
            {"colour", "red"}};
        for (const auto [name, value] : wrong.asKeyValueRange())
            VERIFY_CONTAINS(errorOf(service::defaultSettings().with({{name, value}})), name);
    }
};

MESHDECK_TEST(SettingsTest)

} // namespace meshdeck::test

#include "settings_test.moc"

#include "models/fleet/setting.h"

namespace meshdeck::fleet {
namespace {

Setting countSetting(int observe::Config::* field, int least, int most)
{
    return {[field](const Settings& settings) { return QString::number(settings.coap.observe.*field); },
            [=](Settings& settings, const QString& text) -> Result<> {
                bool isNumber = false;
                const int number = settings.coap.observe.*field = text.toInt(&isNumber);
                if (!isNumber || number < least || number > most)
                    return fail(Text::tr("It must be a whole number from %1 to %2.").arg(least).arg(most));
                return {};
            }};
}

/// A bare number is seconds.
Setting timeSetting(Duration observe::Config::* field)
{
    return {[field](const Settings& settings) {
                return QString::number(static_cast<double>((settings.coap.observe.*field).count()) / 1000) + 's';
            },
            [field](Settings& settings, const QString& text) {
                return parseDuration(text.toDouble() > 0 ? text + 's' : text).and_then([&](Duration time) -> Result<> {
                    settings.coap.observe.*field = time;
                    if (time < 10ms || time > 1h)
                        return fail(Text::tr("It must be from 0.01s to 1h."));
                    return {};
                });
            }};
}

Result<> setObserveGroup(Settings& settings, const QString& text)
{
    settings.coap.observe.group.reset();
    if (text.isEmpty() || text.compare("off", Qt::CaseInsensitive) == 0)
        return {};
    return coap::GroupAddress::parse(text).map(
        [&](const coap::GroupAddress& group) { settings.coap.observe.group = group; });
}

Result<> setEncoding(Settings& settings, const QString& text)
{
    if (text != "draft-04" && text != "working-group")
        return fail(Text::tr("It must be draft-04 or working-group."));
    settings.coap.observe.encoding = text == "draft-04" ? observe::Encoding::Draft04 : observe::Encoding::WorkingGroup;
    return {};
}

} // namespace

QMap<QString, Setting> observeSettings()
{
    using S = Settings;
    using observe::Config;
    return {
        {"observe_group",
         {[](const S& s) { return s.coap.observe.group ? s.coap.observe.group->toString() : "off"; }, setObserveGroup}},
        {"observe_threshold", countSetting(&Config::threshold, 0, 4096)},
        {"observe_spacing", timeSetting(&Config::spacing)},
        {"observe_confirmations", countSetting(&Config::confirmations, 1, 100'000)},
        {"observe_dampener", countSetting(&Config::dampener, 1, 100)},
        {"observe_wait", timeSetting(&Config::confirmationWait)},
        {"observe_leisure", timeSetting(&Config::leisure)},
        {"observe_encoding",
         {[](const S& s) {
              return s.coap.observe.encoding == observe::Encoding::Draft04 ? "draft-04" : "working-group";
          },
          setEncoding}},
        {"observe_format", countSetting(&Config::informativeFormat, 256, 65'535)},
        {"observe_divider_option",
         optionSetting([](S& s) -> auto& { return s.coap.observe.dividerOption; }, 3, Text::tr("elective and unsafe"))},
        {"observe_listen_option",
         optionSetting([](S& s) -> auto& { return s.coap.observe.listenOption; }, 3, Text::tr("critical and unsafe"))},
    };
}

} // namespace meshdeck::fleet

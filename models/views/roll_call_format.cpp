#include "models/views/roll_call_format.h"

#include "models/base/result.h"
#include "models/views/display.h"

#include <QLocale>

namespace meshdeck::views {

QString answerName(api::RollCall::Answer answer)
{
    return QStringList{Text::tr("Never heard from"), Text::tr("Confirmed"), Text::tr("On unicast"),
                       Text::tr("Cannot be told")}
        .value(answer);
}

QString summaryOf(const api::RollCall& call)
{
    const auto rounds = static_cast<int>(call.rounds());
    const QString progress = call.has_ended_ms()
                                 ? Text::tr("The roll call has ended after %Ln round(s).", nullptr, rounds)
                                 : Text::tr("The roll call has made %Ln round(s) so far.", nullptr, rounds);
    const QString counts = Text::tr("Confirmed: %1. On unicast: %2. Never heard from: %3. Cannot be told: %4.")
                               .arg(formatCount(call.confirmed()), formatCount(call.unicast()),
                                    formatCount(call.not_heard()), formatCount(call.unknown()));
    return (progress + ' ' + counts + ' ' + shown(call.problem())).trimmed();
}

QString limitsOf(const api::RollCall& call)
{
    QStringList sentences;
    if (call.not_drawn() > 0 && call.not_heard() > 0)
        sentences << Text::tr(
                         "Listeners draw lots for each round, and one has a chance of %1% not to have been drawn yet.")
                         .arg(QLocale().toString(100 * call.not_drawn(), 'g', 3));
    sentences << Text::tr(
        "A device that was never heard from may still listen: its confirmation can be lost, or come through a proxy. A "
        "confirmation shows that a device gets the value, and not that it uses it.");
    if (call.unknown() > 0)
        sentences << Text::tr("Devices are told by their addresses, so one without an address of its own cannot be.");
    if (call.other_addresses() > 0)
        sentences << Text::tr("%Ln other address(es) have confirmed.", nullptr,
                              static_cast<int>(call.other_addresses()));
    return sentences.join(' ');
}

QStringList rollCallColumns()
{
    return {Text::tr("Answer"), "EID", Text::tr("Name")};
}

Fact rollCallRow(const api::GetRollCall::Entry& device)
{
    static constexpr std::array marks{api::Device::DOWN, api::Device::UP, api::Device::REGISTERING,
                                      api::Device::UNHEARD};
    return {.cells = {answerName(device.answer()), toText(device.eid()), shown(device.name())},
            .mark = marks[static_cast<std::size_t>(device.answer()) % marks.size()]};
}

} // namespace meshdeck::views

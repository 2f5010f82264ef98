#include "ui/dashboards/time_picker.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/form_dialog.h"

#include <QButtonGroup>
#include <QDateTime>
#include <QLineEdit>
#include <QPushButton>

namespace meshdeck::ui {
namespace {

QString toTheMinute(Instant time)
{
    return QDateTime::fromMSecsSinceEpoch(unixMillis(time)).toString("yyyy-MM-dd HH:mm");
}

} // namespace

TimePicker::TimePicker(SharedTime& time) : m_time(time), m_choices(new QButtonGroup(this))
{
    setLayout(row({}, 0));
    for (const auto& [text, span] : {std::pair<QString, Seconds>(tr("10 min"), 10min),
                                     {tr("Hour"), 1h},
                                     {tr("Day"), 24h},
                                     {tr("Week"), 7 * 24h},
                                     {tr("Month"), 31 * 24h},
                                     {tr("Other…"), 0s}}) {
        QPushButton* choice = button(text, qPrintable(QString("span-%1").arg(span.count())), "chip");
        choice->setCheckable(true);
        m_choices->addButton(choice, static_cast<int>(span.count()));
        layout()->addWidget(choice);
    }
    connect(m_choices, &QButtonGroup::idClicked, this, [this](int seconds) {
        if (seconds > 0)
            m_time.follow(Seconds(seconds));
        else
            askForPeriod();
    });
    connect(&time, &SharedTime::changed, this, &TimePicker::showChoice);
    showChoice();
}

void TimePicker::showChoice()
{
    QAbstractButton* fitting = m_time.isLive() ? m_choices->button(static_cast<int>(m_time.span() / 1s)) : nullptr;
    (fitting ? fitting : m_choices->button(0))->setChecked(true);
}

void TimePicker::askForPeriod()
{
    showChoice();
    auto* dialog = new FormDialog(tr("Show another period"), tr("Show"), this);
    const QString hint = tr("2027-03-01 02:00, -90d or now");
    QLineEdit* from = dialog->addLine("from", tr("From"), toTheMinute(m_time.range().start), hint);
    QLineEdit* to = dialog->addLine("to", tr("Until"), m_time.isLive() ? "now" : toTheMinute(m_time.range().end), hint);
    addCalendarAction(from);
    addCalendarAction(to);
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        const Instant now = wallClock();
        const auto start = parsePastTime(from->text(), QTimeZone::systemTimeZone(), now);
        const auto end = parsePastTime(to->text(), QTimeZone::systemTimeZone(), now);
        if (!start || !end) {
            dialog->showError((start ? end : start).error().message);
        } else if (*end - *start < 1min || *end - *start > 400 * 24h || *start > now) {
            dialog->showError(tr("A period begins in the past, and lasts from a minute to 400 days."));
        } else {
            if (*end >= now)
                m_time.follow(std::max<Duration>(now - *start, 1min));
            else
                m_time.fix({*start, *end});
            dialog->accept();
        }
    });
    from->setFocus();
    dialog->open();
}

QString periodText(const SharedTime& time)
{
    if (time.isLive())
        return Text::tr("Live, going back %1").arg(formatDuration(time.span()));
    return toTheMinute(time.range().start) + " – " + toTheMinute(time.range().end);
}

} // namespace meshdeck::ui

#include "ui/reports/reports_page.h"

#include "models/base/calendar.h"
#include "models/base/text.h"
#include "models/documents/documents.h"
#include "models/views/incident_format.h"
#include "ui/chart/availability_chart.h"
#include "ui/reports/schedules_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form.h"
#include "ui/widgets/save_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace meshdeck::ui {
namespace {

/// In the order of the choices.
enum ReportPeriod : int { LastDay, LastSevenDays, LastWeek, ThisMonth, LastMonth, OtherPeriod };

Span spanOf(int period, Instant now)
{
    const QDate today = QDateTime::fromMSecsSinceEpoch(unixMillis(now)).date();
    const QDate monday = today.addDays(1 - today.dayOfWeek());
    const QDate first = today.addDays(1 - today.day());
    const auto midnight = [](QDate date) { return fromUnixMillis(date.startOfDay().toMSecsSinceEpoch()); };
    switch (period) {
    case LastDay: return {now - 24h, now};
    case LastWeek: return {midnight(monday.addDays(-7)), midnight(monday)};
    case ThisMonth: return {midnight(first), now};
    case LastMonth: return {midnight(first.addMonths(-1)), midnight(first)};
    default: return {now - 7 * 24h, now};
    }
}

QStringList rowColumns()
{
    QStringList columns = views::availabilityColumns({});
    columns.front() = Text::tr("Name");
    return columns;
}

} // namespace

ReportsPage::ReportsPage(api::Client& client, Navigator& navigator, documents::MakeBackdrop backdrop)
    : Page("reports", tr("Reports")), m_backdrop(std::move(backdrop)),
      m_period(comboBox("period", {tr("Last 24 hours"), tr("Last 7 days"), tr("Last week"), tr("This month"),
                                   tr("Last month"), tr("Other period")})),
      m_by(comboBox("by")), m_from(lineEdit("from", "-30d")), m_to(lineEdit("to", "now")),
      m_filter(lineEdit("reportFilter", {}, tr("All devices, or a filter"))),
      m_save(button(tr("Save…"), "saveReport", "primary")), m_error(paragraph({}, "error")), m_note(paragraph()),
      m_chart(new AvailabilityChart(client)), m_rows(new FactView(FactView::Shape::Table, rowColumns(), "reportRows")),
      m_worst(new FactView(FactView::Shape::Table, views::availabilityColumns(api::GetAvailability::DEVICE),
                           "worstDevices")),
      m_incidents(new FactView(FactView::Shape::Table, views::incidentColumns(), "reportIncidents"))
{
    auto* tabs = new QTabWidget;
    tabs->addTab(m_rows, tr("Breakdown"));
    tabs->addTab(m_worst, tr("The worst devices"));
    tabs->addTab(m_incidents, tr("The largest incidents"));
    auto* tables = new Card;
    tables->body()->setContentsMargins(space::s, space::xs, space::s, space::xs);
    tables->body()->addWidget(tabs);
    m_rows->setPlaceholder(tr("No device was watched in this period."));
    m_worst->setPlaceholder(tr("No device was unavailable in this period."));
    m_incidents->setPlaceholder(tr("There was no incident in this period."));
    QVBoxLayout* layout = column({makeToolbar(client), m_error, makeSummary(), tables});
    layout->setStretch(2, 4);
    layout->setStretch(3, 3);
    setLayout(layout);
    showError({});
    m_save->setEnabled(false);

    const auto make = [this]() -> std::optional<api::GetAvailability> {
        const auto made = request();
        if (!made)
            showError(made.error().message);
        return made ? std::optional(*made) : std::nullopt;
    };
    m_query = views::LiveQuery::start<api::GetAvailability>(client, {.atLeast = 1min}, this, make,
                                                            [this](const auto& asked, const auto& reply) {
                                                                showError(reply ? QString() : reply.error().message);
                                                                if (reply)
                                                                    showReport(asked, *reply);
                                                            });
    m_query->runWhileShown(this);
    connect(m_worst, &QAbstractItemView::activated, this, [this, &navigator](const QModelIndex& index) {
        Q_EMIT navigator.showDevices("eid:" + toText(m_report.worst(index.row()).key()));
    });
    connect(m_incidents, &QAbstractItemView::activated, this, [this, &navigator](const QModelIndex& index) {
        Q_EMIT navigator.showIncident(m_report.incidents().largest(index.row()).id());
    });
}

QWidget* ReportsPage::makeToolbar(api::Client& client)
{
    using By = api::GetAvailability;
    for (const auto by : {By::PAN, By::GROUP, By::LABEL, By::FIRMWARE, By::AREA})
        m_by->addItem(tr("By %1").arg(views::rowKindName(by)), int{by});
    m_period->setCurrentIndex(LastSevenDays);
    m_period->setAccessibleName(tr("Period"));
    m_by->setAccessibleName(tr("Rows"));
    m_from->setAccessibleName(tr("From"));
    m_to->setAccessibleName(tr("Until"));
    m_filter->setAccessibleName(tr("Filter"));
    QPushButton* schedules = button(tr("By email…"), "schedules");

    const auto ask = [this] {
        m_from->setVisible(m_period->currentIndex() == OtherPeriod);
        m_to->setVisible(m_period->currentIndex() == OtherPeriod);
        m_query->refresh();
    };
    for (QComboBox* choice : {m_period, m_by})
        connect(choice, &QComboBox::currentIndexChanged, this, ask);
    for (QLineEdit* field : {m_from, m_to, m_filter})
        connect(field, &QLineEdit::editingFinished, this, ask);
    for (QLineEdit* time : {m_from, m_to}) {
        time->setFixedWidth(140);
        time->hide();
    }
    connect(m_save, &QPushButton::clicked, this, &ReportsPage::save);
    connect(schedules, &QPushButton::clicked, this, [this, &client] { openSchedulesDialog(client, m_asked, this); });
    return widgetOf(row({m_period, m_from, m_to, m_by, m_filter, schedules, m_save}));
}

QWidget* ReportsPage::makeSummary()
{
    auto* card = new Card;
    QHBoxLayout* figures = row({}, space::xl);
    for (const views::Fact& figure : views::reportFigures({})) {
        QLabel* value = m_figures.emplace_back(label({}, "title"));
        value->setObjectName(QString("figure-%1").arg(m_figures.size()));
        figures->addLayout(column({label(figure.cells.front(), "muted"), value}, 0), 1);
    }
    card->body()->addLayout(figures);
    card->body()->addWidget(m_chart, 1);
    card->body()->addWidget(m_note);
    m_note->setObjectName("uncounted");
    return card;
}

Result<api::GetAvailability> ReportsPage::request() const
{
    Span span = spanOf(m_period->currentIndex(), wallClock());
    if (m_period->currentIndex() == OtherPeriod) {
        const auto from = parsePastTime(m_from->text(), QTimeZone::systemTimeZone(), wallClock());
        const auto to = parsePastTime(m_to->text(), QTimeZone::systemTimeZone(), wallClock());
        if (!from || !to)
            return fail(from ? to : from);
        span = {*from, *to};
    }
    api::GetAvailability made;
    made.set_from_ms(unixMillis(span.start));
    made.set_to_ms(unixMillis(span.end));
    made.set_by(static_cast<api::GetAvailability::By>(m_by->currentData().toInt()));
    made.set_map(true);
    made.set_filter(m_filter->text().toStdString());
    return made;
}

void ReportsPage::showError(const QString& text)
{
    setOrHide(m_error, printable(text));
    m_save->setEnabled(text.isEmpty());
}

void ReportsPage::showReport(const api::GetAvailability& asked, const api::GetAvailability::Reply& report)
{
    m_asked = asked;
    m_report = report;
    for (std::size_t index = 0; const views::Fact& figure : views::reportFigures(report))
        m_figures[index++]->setText(figure.cells.back());
    m_chart->setReport(report, m_filter->text().trimmed().toStdString());
    m_note->setText(views::uncountedTimeText(report));
    for (const auto& [view, rows] : {std::pair(m_rows, &report.rows()), {m_worst, &report.worst()}}) {
        std::vector<views::Fact> facts;
        std::ranges::transform(*rows, std::back_inserter(facts), views::availabilityRow);
        view->setFacts(facts);
    }
    std::vector<views::Fact> incidents;
    for (const api::Incident& incident : report.incidents().largest())
        incidents.push_back(views::incidentRow(incident, wallClock()));
    m_incidents->setFacts(incidents);
}

void ReportsPage::save()
{
    openSaveDialog(this, tr("Save the report"), "availability-" + views::clockTime(m_report.from_ms()).left(10),
                   {{"pdf", [asked = m_asked, report = m_report,
                             backdrop = m_backdrop()] { return documents::reportPdf(asked, report, backdrop); }},
                    {"csv", [report = m_report] { return documents::reportCsv(report); }}});
}

} // namespace meshdeck::ui

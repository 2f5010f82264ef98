#include "ui/observations/observation_pane.h"

#include "models/views/display.h"
#include "models/views/observation_format.h"
#include "ui/widgets/form.h"

#include "models/views/panel_format.h"
#include "ui/chart/chart_data.h"
#include "ui/chart/pin_dialog.h"
#include <QComboBox>
#include <QStackedWidget>
#include <QTabWidget>

namespace meshdeck::ui {

namespace {

constexpr std::size_t keptNotices = 2000;
constexpr std::size_t shownNotices = 300;

} // namespace

ObservationPane::ObservationPane(api::Client& client, const QList<QAction*>& actions)
    : m_title(label({}, "heading")), m_summary(label({}, "muted")), m_tabs(new QTabWidget),
      m_reading(comboBox("reading")), m_valueTab(new QStackedWidget), m_text(paragraph({}, nullptr)),
      m_observers(new TimeChart), m_logView(new FactView(FactView::Shape::Table, views::noticeHeader(), "noticeLog")),
      m_facts(new FactView(FactView::Shape::Sections, {{}, {}}, "observationFacts"))
{
    m_title->setObjectName("observationTitle");
    m_summary->setObjectName("observationSummary");
    m_text->setObjectName("valueText");
    m_text->setAlignment(Qt::AlignTop);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_observers->setObjectName("observerChart");
    m_reading->setAccessibleName(tr("The number to chart"));
    m_reading->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (QLabel* line : {m_title, m_summary})
        line->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    header()->addWidget(m_title, 1);
    for (QAction* action : actions)
        header()->addWidget(actionButton(action));

    m_valueTab->addWidget(scrolling(column({m_text})));
    m_values->setObjectName("valueChart");
    m_valueTab->addWidget(m_values);
    offerPin(*m_values, client, [this] { return panelOfKind(api::Panel::OBSERVED_VALUE); });
    offerPin(*m_observers, client, [this] { return panelOfKind(api::Panel::OBSERVERS); });
    m_tabs->addTab(m_valueTab, tr("Value"));
    m_tabs->addTab(m_logView, tr("Log"));
    m_tabs->addTab(m_facts, tr("Details"));
    m_tabs->addTab(m_observers, tr("Observers"));
    m_tabs->setCornerWidget(widgetOf(row({m_reading})));
    body()->setContentsMargins(space::l, space::s, space::l, space::s);
    body()->setSpacing(0);
    body()->addWidget(m_summary);
    body()->addWidget(m_tabs, 1);
    connect(m_tabs, &QTabWidget::currentChanged, this, &ObservationPane::showTab);
    connect(m_reading, &QComboBox::activated, this, &ObservationPane::showTab);
}

api::GetObservation ObservationPane::nextRequest(std::uint64_t id) const
{
    api::GetObservation request;
    request.set_id(id);
    if (id == m_observation.id() && !m_log.empty()) // The last ones again, since rejections are added to an entry.
        request.set_after(m_log.rbegin()->first - std::min<std::uint64_t>(m_log.rbegin()->first, 2));
    return request;
}

void ObservationPane::take(const api::GetObservation& asked, const api::GetObservation::Reply& reply)
{
    if (asked.id() != m_observation.id() || reply.observation().last_notice() < m_observation.last_notice()) {
        m_log.clear();
        m_observers->setFollowing(true);
    }
    m_observation = reply.observation();
    for (const api::Notice& notice : reply.log())
        m_log[notice.number()] = notice;
    while (m_log.size() > keptNotices)
        m_log.erase(m_log.begin());
    m_title->setText(views::shown(m_observation.name()));
    m_summary->setText(views::summaryOf(m_observation));
    m_summary->setToolTip(views::plainTooltip(m_summary->text()));
    m_tabs->setTabVisible(m_tabs->indexOf(m_observers), m_observation.role() != api::Observation::CLIENT);
    showTab();
}

void ObservationPane::showTab()
{
    const QWidget* tab = m_tabs->currentWidget();
    if (tab == m_valueTab) {
        chartValues();
    } else if (tab == m_observers) {
        fill(*m_observers, observerData(logEntries(), m_observation));
    } else if (tab == m_facts) {
        m_facts->setFacts(views::factsOf(m_observation));
    } else {
        std::vector<views::Fact> rows;
        for (auto entry = m_log.rbegin(); entry != m_log.rend() && rows.size() < shownNotices; ++entry)
            rows.push_back(views::rowOf(entry->second));
        m_logView->setFacts(rows);
    }
    m_reading->setVisible(tab == m_valueTab && m_reading->count() > 1);
}

void ObservationPane::chartValues()
{
    const auto& readings = m_observation.last().readings();
    QStringList names;
    for (const api::Notice::Reading& reading : readings)
        names << views::shown(reading.name());
    if (m_reading->property("names").toStringList() != names) {
        m_reading->setProperty("names", names);
        m_reading->clear();
        m_reading->addItems(names);
    }
    if (readings.empty()) {
        m_text->setText(m_observation.has_last() ? toText(m_observation.last().text()).left(8000)
                                                 : tr("There is no value yet."));
        m_valueTab->setCurrentIndex(0);
        return;
    }

    const api::Notice::Reading& chosen = readings[m_reading->currentIndex()];
    if (const QString key = QString::number(m_observation.id()) + toText('/' + chosen.name() + '/' + chosen.unit());
        m_charted != key) {
        m_charted = key;
        m_values->setFollowing(true);
    }
    m_valueTab->setCurrentWidget(m_values);
    fill(*m_values, readingData(logEntries(), chosen.name()));
}

std::vector<const api::Notice*> ObservationPane::logEntries() const
{
    std::vector<const api::Notice*> entries;
    entries.reserve(m_log.size());
    for (const auto& [number, notice] : m_log)
        entries.push_back(&notice);
    return entries;
}

api::Panel ObservationPane::panelOfKind(api::Panel::Kind kind) const
{
    api::Panel panel;
    panel.set_kind(kind);
    panel.add_ids(m_observation.id());
    if (const auto& readings = m_observation.last().readings(); kind == api::Panel::OBSERVED_VALUE && !readings.empty())
        panel.set_field(readings[std::clamp(m_reading->currentIndex(), 0, readings.size() - 1)].name());
    panel.set_title((views::panelTitle(panel, {}) + " · " + m_title->text()).left(128).toStdString());
    return panel;
}

/// What was missed is marked.
void ObservationPane::fill(TimeChart& chart, TimeChart::Data values) const
{
    std::vector<TimeChart::Mark> marks;
    for (auto entry = m_log.rbegin(); entry != m_log.rend() && marks.size() < 60; ++entry) {
        const api::Notice& notice = entry->second;
        if (notice.kind() != api::Notice::VALUE && (notice.kind() != api::Notice::COUNT || &chart == m_observers))
            marks.push_back({fromUnixMillis(notice.time_ms()), views::shown(notice.text()),
                             notice.kind() == api::Notice::REJECTED
                                 ? &Colors::down
                                 : (notice.kind() == api::Notice::GAP ? &Colors::registering : &Colors::muted)});
    }
    const Duration span = values.step;
    chart.setMarks(std::move(marks));
    chart.setData(std::move(values), span);
}

} // namespace meshdeck::ui

#include "ui/firmware/monitor.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/rollout_format.h"
#include "ui/firmware/heat_map.h"
#include "ui/firmware/member_list.h"
#include "ui/firmware/rollout_controls.h"
#include "ui/firmware/stage_colors.h"
#include "ui/firmware/wave_bars.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/icons.h"

#include "models/api/rollout_state.h"
#include "models/documents/documents.h"
#include "ui/firmware/health_view.h"
#include "ui/widgets/save_dialog.h"
#include <QFileDialog>
#include <QMenu>
#include <QTabWidget>

namespace meshdeck::ui {

Monitor::Monitor(api::Client& client, Navigator& navigator)
    : m_title(label({}, "heading")), m_status(paragraph()), m_error(paragraph({}, "error")),
      m_controls(new RolloutControls(client)), m_waves(new WaveBars), m_map(new HeatMap),
      m_members(new MemberList(client)), m_health(new HealthView),
      m_plan(new FactView(FactView::Shape::Sections, {{}, {}}, "plan")), m_tabs(new QTabWidget)
{
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_title->setObjectName("rolloutTitle");
    m_status->setObjectName("rolloutStatus");
    m_error->setObjectName("rolloutError");
    header()->addWidget(m_title, 1);
    header()->addWidget(m_controls);

    m_tabs->addTab(m_map, tr("Blocks"));
    m_tabs->addTab(m_members, tr("Devices"));
    m_tabs->addTab(scrolling(column({m_health})), tr("Health"));
    m_tabs->addTab(m_plan, tr("Plan"));
    QPushButton* onMap = button(tr("Show on the map"), "showOnMap", "chip");
    onMap->setIcon(icon("map"));
    connect(onMap, &QPushButton::clicked, this,
            [this, &navigator] { Q_EMIT navigator.showRolloutOnMap(m_rollout.id()); });
    m_tabs->setCornerWidget(widgetOf(row({onMap, makeReportButton(client)}, 0)));
    m_legend = makeLegend();
    m_left = scrolling(column({m_legend, m_waves, nullptr}, space::m));
    body()->setSpacing(space::xs);
    body()->addWidget(m_status);
    body()->addWidget(m_error);
    body()->addSpacing(space::xs);
    body()->addLayout(row({m_left, m_tabs}, space::xl), 1);
    m_error->hide();

    const auto showError = [this](const QString& why) { setOrHide(m_error, printable(why)); };
    const auto showDevice = [&navigator](const QString& eid) { Q_EMIT navigator.showDevices("eid:" + eid); };
    connect(m_controls, &RolloutControls::answered, this, showError);
    connect(m_members, &MemberList::failed, this, showError);
    connect(m_members, &MemberList::deviceChosen, this, showDevice);
    connect(m_map, &HeatMap::deviceChosen, this, showDevice);

    const auto request = [this] {
        api::GetBlockMap made;
        made.set_id(m_rollout.id());
        return made;
    };
    m_mapQuery = views::LiveQuery::start<api::GetBlockMap>(client, {api::topic::firmware, 300ms, 2s}, this, request,
                                                           [this](const api::GetBlockMap& asked, const auto& map) {
                                                               if (map && asked.id() == m_rollout.id())
                                                                   m_map->setMap(*map);
                                                           });
    m_mapQuery->runWhileShown(m_map);
}

QWidget* Monitor::makeReportButton(api::Client& client)
{
    auto* menu = new QMenu(this);
    menu->addAction(tr("A summary, as PDF…"), this,
                    [this, &client] {
                        client.call(documents::failuresRequest(m_rollout.id()), this,
                                    [this, shown = m_rollout](const auto& failed) {
                                        if (!failed) {
                                            setOrHide(m_error, printable(failed.error().message));
                                            return;
                                        }
                                        openSaveDialog(this, tr("Save the report"),
                                                       QString("rollout-%1").arg(shown.id()),
                                                       {{"pdf", [shown, failures = *failed] {
                                                             return documents::rolloutPdf(shown, failures);
                                                         }}});
                                    });
                    })
        ->setObjectName("rolloutPdf");
    menu->addAction(tr("Every device, as CSV…"), this, [this] {
        const QString path = QFileDialog::getSaveFileName(this, tr("Save the report"),
                                                          QString("rollout-%1.csv").arg(m_rollout.id()), "*.csv");
        if (!path.isEmpty())
            m_members->saveReport(path);
    });
    QPushButton* report = button(tr("Report"), "report", "chip");
    report->setIcon(icon("export"));
    connect(report, &QPushButton::clicked, menu,
            [=] { menu->popup(report->mapToGlobal(report->rect().bottomLeft())); });
    return report;
}

QWidget* Monitor::makeLegend()
{
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setSpacing(0);
    for (int number = 0; number < api::RolloutDevice::Stage_ARRAYSIZE; ++number) {
        const auto stage = static_cast<api::RolloutDevice::Stage>(number);
        QPushButton* chip = m_stages.emplace_back(button({}, qPrintable("stage-" + QString::number(number)), "chip"));
        chip->setCheckable(true);
        chip->setStyleSheet("text-align: left");
        chip->setIcon(swatchIcon([stage] { return stageColor(stage); }));
        grid->addWidget(chip, number % 4, number / 4);
        connect(chip, &QPushButton::clicked, this, [this, stage](bool checked) {
            showStage(checked ? std::optional(stage) : std::nullopt);
            m_tabs->setCurrentWidget(m_members);
        });
    }
    return widgetOf(grid);
}

void Monitor::showStage(std::optional<api::RolloutDevice::Stage> stage)
{
    for (int number = 0; QPushButton * chip : m_stages)
        chip->setChecked(stage == number++);
    m_members->setStage(stage);
}

void Monitor::setRollout(const api::Rollout& rollout)
{
    const api::Rollout before = std::exchange(m_rollout, rollout);
    const bool isStopped = api::hasEnded(rollout) || rollout.state() == api::Rollout::HALTED;
    if (before.id() != rollout.id()) {
        m_error->hide();
        m_map->setMap({});
        m_mapQuery->refresh();
    }
    if (before.id() != rollout.id() || (isStopped && before.state() != rollout.state())) { // What matters most now.
        showStage(isStopped && rollout.devices().failed() > 0 ? std::optional(api::RolloutDevice::FAILED)
                                                              : std::nullopt);
        const int stoppedTab = rollout.has_halted_for() ? 2 : 1;
        m_tabs->setCurrentIndex(isStopped ? stoppedTab : 0);
    }
    m_title->setText(tr("%1 · %2").arg(views::shown(rollout.plan().name()), views::stateName(rollout)));
    m_status->setText(views::statusOf(rollout, wallClock()));
    m_controls->setRollout(rollout);
    m_waves->setRollout(rollout);
    m_health->setHealth(rollout.health());
    m_members->setRollout(rollout);
    for (int number = 0; QPushButton * chip : m_stages) {
        const auto stage = static_cast<api::RolloutDevice::Stage>(number++);
        chip->setText(tr("%1  %2").arg(views::stageName(stage), formatCount(views::countOf(rollout.devices(), stage))));
    }
    m_left->setFixedWidth(std::max({288, m_left->minimumWidth(), m_legend->sizeHint().width() + space::l}));
    m_plan->setFacts(
        {{{tr("Rollout %1").arg(rollout.id())},
          {},
          {{{tr("Started"), views::timeIn(rollout.plan(), rollout.started_ms())}},
           {{tr("Image"),
             QString("%1 · %2").arg(views::shown(rollout.image().version()), views::shortHash(rollout.image()))}},
           {{tr("Sent"), tr("%1 packets, %2 of them blocks")
                             .arg(formatCount(rollout.packets()), formatCount(rollout.block_packets()))}}}},
         {{tr("Plan")}, {}, views::factsOf(rollout.plan())}});
}

} // namespace meshdeck::ui

#include "ui/devices/device_pane.h"

#include "models/api/topics.h"
#include "models/views/device_facts.h"
#include "models/views/display.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/icons.h"

#include "ui/devices/timeline_panel.h"
#include <QTabWidget>

namespace meshdeck::ui {

DevicePane::DevicePane(api::Client& client, const QList<QAction*>& actions)
    : m_client(client), m_title(label({}, "title")), m_mark(label()), m_state(label()), m_progress(label({}, "muted")),
      m_error(paragraph({}, "error")), m_summary(new FactView(FactView::Shape::Sections, {{}, {}}, "summary")),
      m_registrations(new FactView(FactView::Shape::Table, {tr("When"), tr("Reason"), tr("Firmware"), tr("From")},
                                   "registrations")),
      m_tlvs(new FactView(FactView::Shape::Tree, {{}, {}}, "tlvs")), m_timeline(new TimelinePanel(client))
{
    setObjectName("devicePane");
    setMinimumWidth(380);
    m_title->setObjectName("deviceTitle");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_state->setObjectName("deviceState");
    m_progress->setObjectName("progress");
    m_error->setObjectName("error");
    m_error->setIndent(space::s);
    header()->setContentsMargins(space::s, 0, 0, 0);
    header()->addWidget(m_title, 1);
    for (QAction* action : actions)
        header()->addWidget(toolButton(action));
    QHBoxLayout* state = row({m_mark, m_state, nullptr, m_progress}, space::xs);
    state->setContentsMargins(6, 0, space::s, 0);
    auto* tabs = new QTabWidget;
    tabs->addTab(m_summary, tr("Summary"));
    tabs->addTab(m_registrations, tr("Registrations"));
    tabs->addTab(m_tlvs, tr("TLVs"));
    tabs->addTab(m_timeline, tr("Timeline"));
    body()->setContentsMargins(space::s, space::m, space::s, space::s);
    body()->setSpacing(space::xs);
    body()->addLayout(state);
    body()->addWidget(m_error);
    body()->addWidget(tabs, 1);
    m_error->hide();

    const auto request = [this]() -> std::optional<api::GetDevice> {
        api::GetDevice made;
        made.set_eid(m_eid.value_or(Eui64()).toStdString());
        return m_eid ? std::optional(made) : std::nullopt;
    };
    m_query = views::LiveQuery::start<api::GetDevice>(client, {api::topic::devices, 500ms, 1s}, this, request,
                                                      [this](const api::GetDevice& asked, const auto& detail) {
                                                          if (asked.eid() != m_eid->toStdString())
                                                              return;
                                                          if (detail)
                                                              showDetail(*detail);
                                                          else
                                                              setOrHide(m_error, printable(detail.error().message));
                                                      });
    m_query->runWhileShown(this);
}

void DevicePane::showDevice(Eui64 eid)
{
    if (m_eid == eid)
        return;
    m_eid = eid;
    m_error->hide();
    m_progress->clear();
    m_timeline->setDevice(eid.toStdString());
    m_query->refresh();
}

std::optional<api::Device> DevicePane::device() const
{
    return m_eid && m_device.eid() == m_eid->toStdString() ? std::optional(m_device) : std::nullopt;
}

void DevicePane::showDetail(const api::GetDevice::Reply& detail)
{
    const Instant now = wallClock();
    m_device = detail.device();
    m_title->setText(views::shown(m_device.name().empty() ? m_device.eid() : m_device.name()));
    m_title->setToolTip(views::plainTooltip(m_title->text()));
    m_mark->setPixmap(stateIcon(m_device.state()).pixmap({16, 16}, devicePixelRatioF()));
    m_state->setText(views::stateName(m_device));
    m_summary->setFacts(views::summaryOf(detail, now));
    m_registrations->setFacts(views::registrationsOf(detail, now));
    m_tlvs->setFacts(views::tlvsOf(detail, now));
    Q_EMIT deviceShown();
}

void DevicePane::readLive()
{
    if (!m_eid)
        return;
    api::ReadTlvs request;
    request.set_eid(m_eid->toStdString());
    for (const char* tlv : {"HardwareDesc", "Uptime", "CurrentTime", "InterfaceMetrics", "IPRoute", "IPRouteRPLMetrics",
                            "WPANStatus", "FirmwareImageInfo"})
        request.add_tlvs(tlv);
    m_error->hide();
    m_progress->setText(tr("Asking the device…"));
    m_client.call(request, this, [this, eid = m_eid, asked = wallClock()](const auto& reply) {
        if (eid != m_eid)
            return;
        m_progress->setText(reply ? tr("Answered in %1 ms").arg((wallClock() - asked).count()) : QString());
        setOrHide(m_error, reply ? QString() : printable(reply.error().message));
        m_query->refresh();
    });
}

} // namespace meshdeck::ui

#include "ui/observations/roll_call_dialog.h"

#include "models/views/display.h"
#include "models/views/live_query.h"
#include "models/views/roll_call_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/save_dialog.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace meshdeck::ui {
namespace {

class RollCallDialog final : public FormDialog {
public:
    RollCallDialog(api::Client& client, const api::Observation& published, QWidget* parent)
        : FormDialog(Text::tr("Who hears %1?").arg(views::shown(published.name())), Text::tr("Start a roll call"),
                     parent),
          m_client(client), m_id(published.id())
    {
        callCancelClose();
        setMinimumWidth(720);
        for (int answer = 0; answer < api::RollCall::Answer_ARRAYSIZE; ++answer)
            m_answer->addItem(views::answerName(static_cast<api::RollCall::Answer>(answer)));
        m_answer->setAccessibleName(Text::tr("Answer"));
        m_summary->setObjectName("rollCallSummary");
        m_devices->setAccessibleName(Text::tr("Devices"));
        form().add(Text::tr("Filter"), m_filter);
        form().add(Text::tr("For at most"), m_limit,
                   Text::tr("It asks at the pace of the slowest PAN, and goes on when this is closed."));
        form().addWide(m_summary);
        form().addWide(widgetOf(row({m_answer, m_cut, nullptr, m_save, m_stop})));
        form().addWide(m_devices);
        form().addWide(m_limits);

        m_query = views::LiveQuery::start<api::GetRollCall>(
            client, {.atLeast = 1s}, this, [this] { return request(1000); },
            [this](const auto&, const auto& reply) { showCall(reply); });
        connect(m_answer, &QComboBox::currentIndexChanged, m_query, &views::LiveQuery::refresh);
        connect(this, &FormDialog::submitted, this, &RollCallDialog::start);
        connect(m_save, &QPushButton::clicked, this, &RollCallDialog::saveList);
        connect(m_stop, &QPushButton::clicked, this, [this] {
            api::StopRollCall stop;
            stop.set_id(m_id);
            sendAndStay(m_client, stop);
        });
        showCall(fail(ErrorCode::NotFound, {}));
        m_filter->setFocus();
    }

private:
    [[nodiscard]] api::GetRollCall request(std::uint32_t limit) const
    {
        api::GetRollCall made;
        made.set_id(m_id);
        made.set_answer(static_cast<api::RollCall::Answer>(m_answer->currentIndex()));
        made.set_limit(limit);
        return made;
    }

    void start()
    {
        const auto limit = parseDuration(m_limit->text());
        if (!limit) {
            showError(limit.error().message);
            return;
        }
        api::StartRollCall request;
        request.set_id(m_id);
        request.set_filter(m_filter->text().toStdString());
        request.set_limit_s(static_cast<std::uint32_t>(*limit / 1s));
        sendAndStay(m_client, request, [this](bool) { m_query->refresh(); });
    }

    void showCall(const Result<api::GetRollCall::Reply>& reply)
    {
        m_stop->setEnabled(reply && !reply->roll_call().has_ended_ms());
        m_save->setEnabled(reply.has_value());
        m_limits->setText(views::limitsOf(reply ? reply->roll_call() : api::RollCall()));
        if (!reply) {
            m_summary->setText(Text::tr(
                "A roll call sends the value again and again, and asks a few listeners to confirm each time."));
            return;
        }
        std::vector<views::Fact> rows;
        std::ranges::transform(reply->devices(), std::back_inserter(rows), views::rollCallRow);
        m_devices->setFacts(rows);
        m_summary->setText(views::summaryOf(reply->roll_call()));
        m_cut->setText(rows.size() == 1000 ? Text::tr("These are the first 1,000.") : QString());
    }

    void saveList()
    {
        m_client.call(request(50'000), this, [this](const Result<api::GetRollCall::Reply>& reply) {
            if (!reply) {
                showError(reply.error().message);
                return;
            }
            const auto asCsv = [devices = reply->devices()] {
                QString csv = "eid,name\n";
                for (const api::GetRollCall::Entry& device : devices)
                    csv += toText(device.eid()) + ',' + views::csvCell(toText(device.name())) + '\n';
                return csv.toUtf8();
            };
            openSaveDialog(this, Text::tr("Save these devices, up to 50,000"), "roll-call", {{"csv", asCsv}});
        });
    }

    api::Client& m_client;
    std::uint64_t m_id;
    QLineEdit* m_filter = lineEdit("filter", {}, Text::tr("The devices that should hear it; empty for all"));
    QLineEdit* m_limit = lineEdit("limit", "1h");
    QLabel* m_summary = paragraph({}, nullptr);
    QComboBox* m_answer = comboBox("answer");
    QLabel* m_cut = label({}, "muted");
    QPushButton* m_save = button(Text::tr("Save…"), "saveList");
    QPushButton* m_stop = button(Text::tr("Stop"), "stop");
    FactView* m_devices = new FactView(FactView::Shape::Table, views::rollCallColumns(), "rollCallDevices");
    QLabel* m_limits = paragraph();
    views::LiveQuery* m_query;
};

} // namespace

void openRollCallDialog(api::Client& client, const api::Observation& published, QWidget* parent)
{
    (new RollCallDialog(client, published, parent))->open();
}

} // namespace meshdeck::ui

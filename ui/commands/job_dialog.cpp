#include "ui/commands/job_dialog.h"

#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/views/operation_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QProgressBar>

namespace meshdeck::ui {

namespace {

constexpr int shownResults = 500;

} // namespace

JobDialog::JobDialog(api::Client& client, api::Command::Kind kind, QWidget* parent)
    : Dialog(views::commandName(kind), parent), m_summary(paragraph({}, nullptr)), m_progress(progressBar()),
      m_results(new FactView(FactView::Shape::Table, {tr("Outcome"), tr("Device"), tr("Result")}, "results")),
      m_failedOnly(checkBox("failedOnly", tr("Only failures"))), m_stop(button(tr("Cancel the rest"), "stop"))
{
    resize(860, 480);
    QPushButton* close = makeCloseButton();
    body().addLayout(column({m_summary, m_progress, m_results}, space::m));
    setButtons({m_failedOnly, nullptr, m_stop, close});
    m_summary->setObjectName("jobSummary");
    close->setDefault(true);
    connect(m_stop, &QPushButton::clicked, this, [this, &client] {
        api::CancelJob request;
        request.set_id(m_id);
        client.call(request, this, [](const auto&) {});
    });

    const auto request = [this]() -> std::optional<api::GetJob> {
        api::GetJob made;
        made.set_id(m_id);
        made.set_limit(shownResults);
        made.set_failed_only(m_failedOnly->isChecked());
        return m_id == 0 ? std::nullopt : std::optional(made);
    };
    m_query = views::LiveQuery::start<api::GetJob>(client, {api::topic::jobs, 200ms}, this, request,
                                                   [this](const auto&, const auto& reply) { showJob(reply); });
    connect(m_failedOnly, &QCheckBox::toggled, m_query, &views::LiveQuery::refresh);
}

JobDialog::JobDialog(api::Client& client, const api::Job& job, QWidget* parent)
    : JobDialog(client, job.command().kind(), parent)
{
    m_id = job.id();
    m_query->refresh();
}

JobDialog::JobDialog(api::Client& client, const api::Selection& devices, const api::Command& command, QWidget* parent)
    : JobDialog(client, command.kind(), parent)
{
    api::StartJob start;
    *start.mutable_devices() = devices;
    *start.mutable_command() = command;
    client.call(start, this, [this](const Result<api::StartJob::Reply>& reply) {
        m_id = reply ? reply->job().id() : 0;
        if (reply)
            m_query->refresh();
        else
            showJob(fail(reply));
    });
}

void JobDialog::showJob(const Result<api::GetJob::Reply>& reply)
{
    m_stop->setVisible(reply && !reply->job().done());
    if (!reply) {
        m_summary->setText(printable(reply.error().message));
        return;
    }
    const api::Job& job = reply->job();
    m_summary->setText((reply->results_size() == shownResults && job.total() > shownResults
                            ? tr("%1. The first 500 are listed.")
                            : "%1")
                           .arg(views::summaryOf(job)));
    m_progress->setMaximum(static_cast<int>(job.total()));
    m_progress->setValue(static_cast<int>(job.succeeded() + job.failed() + job.cancelled()));
    std::vector<views::Fact> rows;
    for (const api::JobResult& result : reply->results())
        rows.push_back(views::factOf(result));
    m_results->setFacts(rows);
    m_results->expandAll();
    if (job.done() && !m_isDone) {
        m_isDone = true;
        Q_EMIT completed(*reply);
    }
}

} // namespace meshdeck::ui

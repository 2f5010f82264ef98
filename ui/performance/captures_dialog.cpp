#include "ui/performance/captures_dialog.h"

#include "models/base/text.h"
#include "models/base/time.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/files.h"
#include "ui/widgets/form_dialog.h"

#include <QFileDialog>
#include <QTimer>

namespace meshdeck::ui {
namespace {

class CapturesDialog : public FormDialog {
public:
    CapturesDialog(api::Client& client, Analyzer analyzer, QStringList paths, QWidget* parent)
        : FormDialog(Text::tr("Analyse captures"), Text::tr("Analyse"), parent), m_analyzer(std::move(analyzer)),
          m_paths(std::move(paths)),
          m_list(new FactView(FactView::Shape::Table, {Text::tr("Point"), Text::tr("File")}, "captures")),
          m_bar(progressBar())
    {
        QPushButton* add = button(Text::tr("Add files…"), "addCaptures");
        QPushButton* up = button(Text::tr("Nearer the client"), "moveUp");
        QPushButton* remove = button(Text::tr("Remove"), "removeCapture");
        form().addWide(paragraph(Text::tr("One pcap or pcapng file, or several from points along a path, in their "
                                          "order from client to server. Their clocks need not agree.")));
        form().addWide(m_list);
        form().addWide(widgetOf(row({add, up, remove, nullptr})));
        form().addWide(m_bar);
        m_bar->setRange(0, 1000);
        m_bar->hide();
        showPaths(0);

        connect(add, &QPushButton::clicked, this, [this] {
            m_paths << QFileDialog::getOpenFileNames(this, {}, {},
                                                     Text::tr("Captures (*.pcap *.pcapng *.cap *.gz);;All files (*)"));
            showPaths(0);
        });
        connect(up, &QPushButton::clicked, this, [this] {
            if (const int at = m_list->currentIndex().row(); at > 0) {
                m_paths.swapItemsAt(at, at - 1);
                showPaths(at - 1);
            }
        });
        connect(remove, &QPushButton::clicked, this, [this] {
            if (m_list->currentIndex().isValid())
                m_paths.removeAt(m_list->currentIndex().row());
            showPaths(0);
        });
        connect(this, &FormDialog::submitted, this, [this, &client] {
            if (m_bar->isVisible())
                return;
            m_bar->show();
            client.call(api::GetSettings(), this,
                        [this](const auto& settings) { analyse(settings.value_or(api::GetSettings::Reply())); });
        });
        auto* ticker = new QTimer(this);
        connect(ticker, &QTimer::timeout, this, [this] { m_bar->setValue(static_cast<int>(1000 * *m_share)); });
        ticker->start(100ms);
    }

    std::function<void(const api::Analysis&)> onDone;

private:
    void showPaths(int current)
    {
        std::vector<views::Fact> rows;
        for (const QString& path : m_paths)
            rows.push_back({{QString::number(rows.size() + 1), printable(path)}});
        m_list->setFacts(rows);
        m_list->setCurrentIndex(m_list->model()->index(current, 0));
    }

    void analyse(const api::GetSettings::Reply& settings)
    {
        const auto progress = [share = std::weak_ptr(m_share)](double done) { // Closing the dialog cancels the work.
            const auto alive = share.lock();
            if (alive)
                *alive = done;
            return alive != nullptr;
        };
        runLater(
            [analyzer = m_analyzer, paths = m_paths, settings, progress] {
                return analyzer(paths, settings, progress);
            },
            this,
            [this](const Result<api::Analysis>& analysis) {
                m_bar->hide();
                if (!analysis) {
                    showError(analysis.error().message);
                } else if (analysis->flows().empty()) {
                    showError(
                        Text::tr("None of the %1 packets has the PM option.").arg(formatCount(analysis->packets())));
                } else {
                    accept();
                    onDone(*analysis);
                }
            });
    }

    Analyzer m_analyzer;
    QStringList m_paths;
    FactView* m_list;
    QProgressBar* m_bar;
    std::shared_ptr<std::atomic<double>> m_share = std::make_shared<std::atomic<double>>(0);
};

} // namespace

void openCapturesDialog(api::Client& client, const Analyzer& analyzer, const QStringList& paths, QWidget* parent,
                        std::function<void(const api::Analysis&)> then)
{
    auto* dialog = new CapturesDialog(client, analyzer, paths, parent);
    dialog->onDone = std::move(then);
    dialog->open();
}

} // namespace meshdeck::ui

#include "ui/compression/learn_dialog.h"

#include "models/traffic/sampling.h"
#include "models/views/compression_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/files.h"
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QTimer>

namespace meshdeck::ui {

LearnDialog::LearnDialog(api::Client& client, const QString& capture, const QString& filter, const QString& name,
                         const Keep& keep, QWidget* parent)
    : FormDialog(tr("Learn rules"), tr("Save the rules"), parent), m_feed(new PacketFeed(client, this)),
      m_outcome(new FactView(FactView::Shape::Table, {{}, {}}, "outcome"))
{
    QLineEdit* file = addLine("capture", tr("Capture"), capture, tr("Empty for the live traffic"));
    addBrowseAction(file);
    QLineEdit* packets = addLine("filter", tr("Packets"), filter, tr("All; or such as device:EID"));
    const QLineEdit* named = addLine("name", tr("Name of the set"), name);
    QLabel* status = label({}, "muted");
    form().addWide(status);
    form().addWide(m_outcome);
    form().addWide(paragraph(tr("The more kinds of message it has seen, the fewer are later sent uncompressed.")));
    m_outcome->setHeaderHidden(true);
    m_outcome->setPlaceholder(tr("There is no CoAP message to learn from yet."));
    m_outcome->setFixedHeight(6 * 30);
    setMinimumWidth(640);
    m_feed->setCapture(capture);
    m_feed->setFilter(filter);

    const auto useFile = [this, file] {
        if (file->text() != m_feed->capture())
            m_feed->setCapture(file->text());
    };
    connect(file, &QLineEdit::editingFinished, this, useFile);
    connect(file, &QLineEdit::textChanged, this, [useFile](const QString& path) {
        if (QFileInfo(path).isFile())
            useFile();
    });
    connect(packets, &QLineEdit::textChanged, m_feed, &PacketFeed::setFilter);
    connect(m_feed, &PacketFeed::changed, this, [this, status, shown = QString()]() mutable {
        status->setText(m_feed->status());
        if (shown != m_feed->problem()) {
            shown = m_feed->problem();
            showError(shown);
        }
    });
    connect(&m_feed->list(), &QAbstractItemModel::rowsInserted, this, [this] { m_isStale = true; });
    connect(&m_feed->list(), &QAbstractItemModel::modelReset, this, [this] {
        m_isStale = true;
        m_learned.reset();
    });
    connect(this, &FormDialog::submitted, this, [=, this] {
        const Result<> kept = m_learned ? keep(named->text().trimmed(), *m_learned)
                                        : fail(tr("There is no CoAP message to learn from yet."));
        if (kept)
            accept();
        else
            showError(kept.error().message);
    });
    auto* ticker = new QTimer(this);
    connect(ticker, &QTimer::timeout, this, &LearnDialog::learn);
    ticker->start(500ms);
}

void LearnDialog::learn()
{
    if (m_isLearning || !m_isStale)
        return;
    m_isStale = false;
    m_isLearning = true;
    const auto work = [records = m_feed->list().shownRecords()] {
        const schc::Samples samples = traffic::samplesOf(records);
        const schc::Codec codec(schc::learn(samples));
        return std::pair(codec.set(), measure(codec, samples));
    };
    runLater(work, this, [this](const std::pair<schc::RuleSet, schc::Outcome>& result) {
        m_isLearning = false;
        m_learned = result.second.messages > 0 ? std::optional(result.first) : std::nullopt;
        std::vector<views::Fact> facts = views::factsOf(result.second);
        facts.insert(facts.begin(), {{tr("Rules"), QString::number(result.first.rules.size())}});
        m_outcome->setFacts(m_learned ? facts : std::vector<views::Fact>());
    });
}

} // namespace meshdeck::ui

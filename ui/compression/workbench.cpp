#include "ui/compression/workbench.h"

#include "models/base/pasted_hex.h"
#include "models/base/text.h"
#include "models/views/compression_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form.h"
#include "ui/widgets/theme.h"
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace meshdeck::ui {

Workbench::Workbench()
    : m_mode(comboBox("benchMode", {tr("Compress"), tr("Decompress")})),
      m_direction(comboBox("benchDirection", {tr("From the device"), tr("To the device")})),
      m_input(lineEdit("benchInput", {}, tr("Paste a packet as hex"))), m_summary(paragraph({}, "heading")),
      m_error(paragraph({}, "error")), m_result(lineEdit("benchResult")), m_strip(new BitStrip),
      m_parts(new FactView(FactView::Shape::Table, views::partHeader(), "parts")),
      m_trials(new FactView(FactView::Shape::Table, {tr("Rule"), tr("Verdict")}, "trials"))
{
    QPushButton* pick = button(tr("Pick from the traffic"), "pickPacket");
    pick->setToolTip(tr("There, choose “Try it in the workbench” in a packet's menu."));
    m_input->setMaxLength(4 * static_cast<int>(schc::Codec::maxPacket));
    m_result->setMaxLength(m_input->maxLength());
    m_result->setReadOnly(true);
    m_result->setAccessibleName(tr("The result"));
    m_summary->setObjectName("benchSummary");
    m_error->setObjectName("benchError");
    for (QLineEdit* line : {m_input, m_result})
        line->setProperty("role", "code");
    auto* outcome = new Card;
    outcome->body()->setSpacing(space::s);
    for (QWidget* part : std::initializer_list<QWidget*>{m_summary, m_error, m_strip, m_result})
        outcome->body()->addWidget(part);
    QHBoxLayout* tables = row({}, space::m);
    for (const auto& [view, share] : {std::pair(m_parts, 3), {m_trials, 2}}) {
        auto* card = new Card;
        card->body()->setContentsMargins(space::xs, space::xs, space::xs, space::xs);
        card->body()->setSpacing(0);
        card->body()->addWidget(view);
        tables->addWidget(card, share);
    }
    m_parts->hideColumn(4); // The strip has the bits.
    m_trials->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    QVBoxLayout* layout =
        column({widgetOf(row({m_mode, m_direction, m_input, pick})), outcome, widgetOf(tables)}, space::m);
    layout->setStretch(2, 1);
    layout->setContentsMargins(0, space::m, 0, 0);
    setLayout(layout);

    connect(pick, &QPushButton::clicked, this, &Workbench::pickWanted);
    connect(m_input, &QLineEdit::textChanged, this, &Workbench::work);
    for (QComboBox* choice : {m_mode, m_direction})
        connect(choice, &QComboBox::currentIndexChanged, this, &Workbench::work);
    connect(m_parts->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) { m_strip->setChosen(index.row()); });
}

void Workbench::setCodec(std::shared_ptr<const schc::Codec> codec)
{
    if (codec == m_codec)
        return;
    m_codec = std::move(codec);
    work();
}

void Workbench::setMessage(ByteView message, schc::Direction direction)
{
    m_mode->setCurrentIndex(0);
    m_direction->setCurrentIndex(static_cast<int>(direction));
    m_input->setText(toHex(message));
    m_input->setCursorPosition(0);
}

void Workbench::work()
{
    if (!m_codec)
        return;
    const auto direction = static_cast<schc::Direction>(m_direction->currentIndex());
    const bool compresses = m_mode->currentIndex() == 0;
    const Result<Bytes> input = parsePastedHex(m_input->text());
    const bool isEmpty = input && input->empty();
    const Result<Bytes> output = input.and_then([&](const Bytes& bytes) -> Result<Bytes> {
        if (isEmpty)
            return fail(QString());
        return compresses
                   ? m_codec->compress(direction, bytes)
                   : m_codec->decompress(direction, bytes).map([](const auto& restored) { return restored.packet; });
    });
    const Bytes whole = (compresses ? input : output).value_or(Bytes());
    const Bytes compressed = (compresses ? output : input).value_or(Bytes());
    std::vector<schc::Explained> parts =
        output ? explain(*m_codec, direction, compressed).value_or(std::vector<schc::Explained>())
               : std::vector<schc::Explained>();
    std::vector<views::Fact> rows;
    rows.reserve(parts.size());
    for (const schc::Explained& part : parts)
        rows.push_back(views::rowOf(part));

    const QString summary = tr("%1 bytes travel as %2, by rule %3")
                                .arg(whole.size())
                                .arg(compressed.size())
                                .arg(parts.empty() ? "?" : parts.front().value);
    setOrHide(m_summary,
              isEmpty ? tr("Paste a CoAP message, an OSCORE plaintext or an IPv6 packet to see what is sent of it.")
                      : (output ? summary : QString()));
    setOrHide(m_error, output ? QString() : printable(output.error().message));
    m_result->setText(toHex(output.value_or(Bytes())));
    m_result->setCursorPosition(0);
    m_result->setVisible(output.has_value());
    m_strip->setVisible(!parts.empty());
    m_strip->setParts(std::move(parts));
    m_parts->setFacts(rows);
    m_trials->setFacts(whole.empty() ? std::vector<views::Fact>() : views::trialsOf(*m_codec, direction, whole));
}

} // namespace meshdeck::ui

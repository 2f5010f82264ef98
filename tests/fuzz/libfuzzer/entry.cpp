#include "tests/fuzz/targets.h"

#include <QCoreApplication>
#include <QFile>
#include <google/protobuf/stubs/logging.h>
#include <iostream>

namespace meshdeck::fuzz {
namespace {

/// Without a target it lists them, and exits.
Target prepare()
{
    const std::string name = qgetenv("MESHDECK_FUZZ_TARGET").toStdString();
    if (!targets().contains(name)) {
        for (const auto& [known, target] : targets())
            std::cout << known << '\n';
        std::cout.flush();
        std::_Exit(name.empty() ? 0 : 2);
    }
    google::protobuf::SetLogHandler(nullptr);
    return targets().at(name);
}

Target chosen()
{
    static const Target target = prepare();
    return target;
}

} // namespace
} // namespace meshdeck::fuzz

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    using namespace meshdeck;
    new QCoreApplication(*argc, *argv); // It stays until the process ends.
    fuzz::chosen();
    for (int number = 0; const Bytes& seed : fuzz::seedsOf(qgetenv("MESHDECK_FUZZ_TARGET").toStdString())) {
        if (QFile file(qEnvironmentVariable("MESHDECK_FUZZ_CORPUS", ".") + "/seed-" + QString::number(++number));
            file.open(QIODevice::WriteOnly))
            file.write(asText(seed).data(), std::ssize(seed));
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    meshdeck::fuzz::chosen()({data, size});
    return 0;
}
// NOLINTEND(readability-identifier-naming)

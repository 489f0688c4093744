#pragma once

#include "core/files/Process.h"
#include "core/files/SafeFile.h"
#include "tests/core/support/Script.h"

namespace fraig::test {

/// Imports small designs in an empty folder.
class Designs : public testing::Test {
protected:
    /// Writes the file, imports it with the options, and returns what was printed.
    std::string import(const std::string& name, std::string_view text, const std::string& options = {}) {
        if (const std::filesystem::path folder = std::filesystem::path(name).parent_path(); !folder.empty())
            std::filesystem::create_directories(folder);
        writeFile(name, text);
        std::string printed = script.run("cirimport " + name + " -replace " + options);
        if (const std::size_t note = printed.find("Note: original"); note != std::string::npos)
            printed.erase(note);
        return printed;
    }

    /// The value of `output` as the inputs count up from 0, the first name lowest.
    std::string column(const std::vector<std::string>& inputs, const std::string& output) {
        std::string digits;
        for (unsigned row = 0; row < 1U << inputs.size(); ++row) {
            std::string line = "cirvalue";
            for (std::size_t input = 0; input < inputs.size(); ++input)
                line += ' ' + inputs[input] + ((row >> input & 1U) != 0 ? "=1" : "=0");
            const std::string printed = script.run(line.append(" ").append(output));
            digits += script.status == Status::Ok ? printed.substr(printed.size() - 2, 1) : printed;
        }
        return digits;
    }

    [[nodiscard]] std::vector<std::string> names(Role role) const {
        const Frame& frame = script.step().circuit->frame();
        std::vector<std::string> all(frame.count(role));
        for (std::size_t index = 0; index < all.size(); ++index)
            all[index] = frame.namesOf(role)[index];
        return all;
    }

    Script script;
};

/// The same where Yosys is needed.
class VerilogDesigns : public Designs {
protected:
    void SetUp() override {
        if (!findProgram("yosys"))
            GTEST_SKIP() << "needs the package yosys";
    }
};

} // namespace fraig::test
